{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

module Data.Ord (Ord (..), Ordering (..), Down (..), comparing) where

import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

{-# INLINE comparing #-}
comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key = \x y -> compare (key x) (key y)

newtype Down a = Down {getDown :: a}
  deriving (Eq, Num, Fractional, Floating, Real, RealFrac, RealFloat, Semigroup, Monoid, Functor, Foldable, Traversable)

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
