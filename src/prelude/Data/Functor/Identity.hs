{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Semigroup, Monoid
    , Functor, Foldable, Traversable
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
