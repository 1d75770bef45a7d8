{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Data.Ord (Ord (..), Ordering (..), Down (..), comparing) where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bits (Bits, FiniteBits)
import Data.Functor.Classes
import GHC.Ix (Ix)
import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

{-# INLINE comparing #-}
comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key = \x y -> compare (key x) (key y)

newtype Down a = Down {getDown :: a}
  deriving
    ( Eq, Num, Fractional, Floating, Real, RealFrac, RealFloat, Semigroup, Monoid, Ix, Bits, FiniteBits
    , Functor, Foldable, Traversable
    )

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec context (Down x) = showsApplied context "Down" x

instance Read a => Read (Down a) where
  readPrec = readApplied "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= f = f x

instance MonadFix Down where
  mfix f = fix (f . getDown)

instance MonadZip Down where
  mzipWith f x y = f <$> x <*> y

instance Eq1 Down where
  liftEq same (Down x) (Down y) = same x y

instance Ord1 Down where
  liftCompare order (Down x) (Down y) = order x y

instance Show1 Down where
  liftShowsPrec item _ context (Down x) = showsUnaryWith item "Down" context x

instance Read1 Down where
  liftReadPrec item _ = readData (readUnaryWith item "Down" Down)
