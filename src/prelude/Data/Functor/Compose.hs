{-# LANGUAGE DeriveTraversable, PolyKinds, UndecidableInstances #-}

module Data.Functor.Compose (Compose (..)) where

import GHC.Base (Alternative (..), Applicative (..))
import GHC.Read (Read (..), readApplied)
import GHC.Show (showsApplied)

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

deriving instance Eq (f (g a)) => Eq (Compose f g a)
deriving instance Ord (f (g a)) => Ord (Compose f g a)

instance Show (f (g a)) => Show (Compose f g a) where
  showsPrec context (Compose nested) = showsApplied context "Compose" nested

instance Read (f (g a)) => Read (Compose f g a) where
  readPrec = readApplied "Compose" Compose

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
