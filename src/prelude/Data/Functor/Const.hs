{-# LANGUAGE GeneralizedNewtypeDeriving, PolyKinds #-}

module Data.Functor.Const (Const (..)) where

import Data.Bits (Bits, FiniteBits)
import Data.Functor.Classes
import Data.String (IsString)
import GHC.Ix (Ix)
import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

newtype Const a b = Const {getConst :: a}
  deriving
    ( Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Semigroup, Monoid
    , Ix, Bits, FiniteBits, IsString
    )

instance Show a => Show (Const a b) where
  showsPrec context (Const x) = showsApplied context "Const" x

instance Read a => Read (Const a b) where
  readPrec = readApplied "Const" Const

instance Functor (Const m) where
  fmap _ (Const x) = Const x

instance Foldable (Const m) where
  foldr _ end _ = end

instance Traversable (Const m) where
  traverse _ (Const x) = pure (Const x)

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const x <*> Const y = Const (mappend x y)

instance Eq2 Const where
  liftEq2 same _ (Const x) (Const y) = same x y

instance Ord2 Const where
  liftCompare2 order _ (Const x) (Const y) = order x y

instance Show2 Const where
  liftShowsPrec2 item _ _ _ context (Const x) = showsUnaryWith item "Const" context x

instance Read2 Const where
  liftReadPrec2 item _ _ _ = readData (readUnaryWith item "Const" Const)

instance Eq a => Eq1 (Const a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Const a) where liftCompare = liftCompare2 compare
instance Show a => Show1 (Const a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Read a => Read1 (Const a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
