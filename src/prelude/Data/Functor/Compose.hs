{-# LANGUAGE PolyKinds #-}

module Data.Functor.Compose (Compose (..)) where

import Data.Functor.Classes
import GHC.Base (Alternative (..), Applicative (..))
import GHC.Read (Read (..))

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq same (Compose x) (Compose y) = liftEq (liftEq same) x y

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose x) (Compose y) = liftCompare (liftCompare order) x y

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec item items context (Compose nested) =
    showsUnaryWith (liftShowsPrec (liftShowsPrec item items) (liftShowList item items)) "Compose" context nested

instance (Eq1 f, Eq1 g, Eq a) => Eq (Compose f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Compose f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Compose f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g) => Read1 (Compose f g) where
  liftReadPrec item items =
    readData (readUnaryWith (liftReadPrec (liftReadPrec item items) (liftReadListPrec item items)) "Compose" Compose)

instance (Read1 f, Read1 g, Read a) => Read (Compose f g a) where
  readPrec = readPrec1

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose nested) = Compose (fmap (fmap f) nested)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose nested) = foldMap (foldMap f) nested

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse f (Compose nested) = Compose <$> traverse (traverse f) nested

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure = Compose . pure . pure
  Compose fs <*> Compose xs = Compose (liftA2 (<*>) fs xs)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose left <|> Compose right = Compose (left <|> right)
