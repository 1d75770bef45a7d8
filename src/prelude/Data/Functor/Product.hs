{-# LANGUAGE DeriveTraversable #-}

module Data.Functor.Product (Product (..)) where

import Data.Functor.Classes
import GHC.Base (Alternative (..), MonadPlus)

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
  Pair x y >>= f = Pair (x >>= \a -> case f a of Pair left _ -> left) (y >>= \a -> case f a of Pair _ right -> right)

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair x y <|> Pair x' y' = Pair (x <|> x') (y <|> y')

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)
