{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bits (Bits, FiniteBits)
import Data.Functor.Classes
import Data.String (IsString)
import GHC.Ix (Ix)
import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Semigroup, Monoid
    , Ix, Bits, FiniteBits, IsString, Functor, Foldable, Traversable
    )

instance Show a => Show (Identity a) where
  showsPrec context (Identity x) = showsApplied context "Identity" x

instance Read a => Read (Identity a) where
  readPrec = readApplied "Identity" Identity

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)

instance Monad Identity where
  Identity x >>= f = f x

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)

instance MonadZip Identity where
  mzipWith f x y = f <$> x <*> y

instance Eq1 Identity where
  liftEq same (Identity x) (Identity y) = same x y

instance Ord1 Identity where
  liftCompare order (Identity x) (Identity y) = order x y

instance Show1 Identity where
  liftShowsPrec item _ context (Identity x) = showsUnaryWith item "Identity" context x

instance Read1 Identity where
  liftReadPrec item _ = readData (readUnaryWith item "Identity" Identity)
