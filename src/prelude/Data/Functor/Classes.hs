-- | Equality, order and showing for type constructors.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1, showsUnaryWith, showsBinaryWith
  ) where

import Data.Foldable (toList)
import Data.Functor.Const
import Data.Functor.Identity
import Data.Proxy
import GHC.Base (NonEmpty (..))
import GHC.Show (showListWith)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList item items = showListWith (liftShowsPrec item items 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith item name context x = showParen (context > 10) (showString name . showChar ' ' . item 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name context x = showsUnaryWith second (name ++ ' ' : first 11 x "") context

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ items _ = items

-- | For a container that its elements and the part without them determine.
equalShapes :: (Foldable f, Functor f, Eq (f ())) => (a -> b -> Bool) -> f a -> f b -> Bool
equalShapes same x y = (() <$ x) == (() <$ y) && liftEq same (toList x) (toList y)

compareShapes :: (Foldable f, Functor f, Ord (f ())) => (a -> b -> Ordering) -> f a -> f b -> Ordering
compareShapes order x y = compare (() <$ x) (() <$ y) <> liftCompare order (toList x) (toList y)

instance Eq1 Maybe where liftEq = equalShapes
instance Eq1 Identity where liftEq = equalShapes
instance Eq1 Proxy where liftEq = equalShapes
instance Eq a => Eq1 (Either a) where liftEq = equalShapes
instance Eq a => Eq1 ((,) a) where liftEq = equalShapes
instance Eq a => Eq1 (Const a) where liftEq = equalShapes
instance Eq1 NonEmpty where liftEq same xs ys = liftEq same (toList xs) (toList ys)

instance Ord1 Maybe where liftCompare = compareShapes
instance Ord1 Identity where liftCompare = compareShapes
instance Ord1 Proxy where liftCompare = compareShapes
instance Ord a => Ord1 (Either a) where liftCompare = compareShapes
instance Ord a => Ord1 ((,) a) where liftCompare = compareShapes
instance Ord a => Ord1 (Const a) where liftCompare = compareShapes
instance Ord1 NonEmpty where liftCompare order xs ys = liftCompare order (toList xs) (toList ys)

instance Show1 Maybe where
  liftShowsPrec item _ context = maybe (showString "Nothing") (showsUnaryWith item "Just" context)

instance Show1 Identity where
  liftShowsPrec item _ context = showsUnaryWith item "Identity" context . runIdentity

instance Show1 Proxy where
  liftShowsPrec _ _ = showsPrec

instance Show a => Show1 (Either a) where
  liftShowsPrec item _ context = either (showsUnaryWith showsPrec "Left" context) (showsUnaryWith item "Right" context)

instance Show a => Show1 ((,) a) where
  liftShowsPrec item _ _ (a, x) = showParen True (shows a . showChar ',' . item 0 x)

instance Show a => Show1 (Const a) where
  liftShowsPrec _ _ = showsPrec

instance Show1 NonEmpty where
  liftShowsPrec item items context (x :| xs) = showParen (context > 5) (item 6 x . showString " :| " . items xs)
