{-# LANGUAGE DeriveTraversable #-}

module Data.Functor.Sum (Sum (..)) where

import Data.Functor.Classes
import GHC.Read (Read (..))
import Text.ParserCombinators.ReadPrec ((+++))

data Sum f g a = InL (f a) | InR (g a)
  deriving (Functor, Foldable, Traversable)

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq same (InL x) (InL y) = liftEq same x y
  liftEq same (InR x) (InR y) = liftEq same x y
  liftEq _ _ _ = False

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order (InL x) (InL y) = liftCompare order x y
  liftCompare order (InR x) (InR y) = liftCompare order x y
  liftCompare _ (InL _) (InR _) = LT
  liftCompare _ (InR _) (InL _) = GT

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec item items context (InL x) = showsUnaryWith (liftShowsPrec item items) "InL" context x
  liftShowsPrec item items context (InR y) = showsUnaryWith (liftShowsPrec item items) "InR" context y

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Sum f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g) => Read1 (Sum f g) where
  liftReadPrec item items =
    readData (readUnaryWith (liftReadPrec item items) "InL" InL +++ readUnaryWith (liftReadPrec item items) "InR" InR)

instance (Read1 f, Read1 g, Read a) => Read (Sum f g a) where
  readPrec = readPrec1
