{-# LANGUAGE DeriveTraversable #-}

module Data.Functor.Product (Product (..)) where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Functor.Classes
import GHC.Base (Alternative (..), MonadPlus)
import GHC.Read (Read (..))

data Product f g a = Pair (f a) (g a)
  deriving (Functor, Foldable, Traversable)

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq same (Pair x y) (Pair x' y') = liftEq same x x' && liftEq same y y'

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair x y) (Pair x' y') = liftCompare order x x' <> liftCompare order y y'

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec item items context (Pair x y) =
    showsBinaryWith (liftShowsPrec item items) (liftShowsPrec item items) "Pair" context x y

instance (Eq1 f, Eq1 g, Eq a) => Eq (Product f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Product f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Product f g a) where
  showsPrec = showsPrec1

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure x = Pair (pure x) (pure x)
  Pair f g <*> Pair x y = Pair (f <*> x) (g <*> y)

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair x y >>= f = Pair (x >>= leftOf . f) (y >>= rightOf . f)

leftOf :: Product f g a -> f a
leftOf (Pair x _) = x

rightOf :: Product f g a -> g a
rightOf (Pair _ y) = y

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair x y <|> Pair x' y' = Pair (x <|> x') (y <|> y')

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)

instance (MonadFix f, MonadFix g) => MonadFix (Product f g) where
  mfix f = Pair (mfix (leftOf . f)) (mfix (rightOf . f))

instance (MonadZip f, MonadZip g) => MonadZip (Product f g) where
  mzipWith f (Pair x y) (Pair x' y') = Pair (mzipWith f x x') (mzipWith f y y')

instance (Read1 f, Read1 g) => Read1 (Product f g) where
  liftReadPrec item items = readData (readBinaryWith (liftReadPrec item items) (liftReadPrec item items) "Pair" Pair)

instance (Read1 f, Read1 g, Read a) => Read (Product f g a) where
  readPrec = readPrec1
