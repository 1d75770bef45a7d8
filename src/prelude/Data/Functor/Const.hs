{-# LANGUAGE GeneralizedNewtypeDeriving, PolyKinds #-}

module Data.Functor.Const (Const (..)) where

import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

newtype Const a b = Const {getConst :: a}
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Semigroup, Monoid)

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
