{-# LANGUAGE NoImplicitPrelude #-}

module Data.Either (Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight) where

import GHC.Base
import GHC.Read
import GHC.Show
import Text.ParserCombinators.ReadPrec ((+++))

data Either a b = Left a | Right b

instance (Eq a, Eq b) => Eq (Either a b) where
  Left x == Left y = x == y
  Right x == Right y = x == y
  _ == _ = False

instance (Ord a, Ord b) => Ord (Either a b) where
  compare (Left x) (Left y) = compare x y
  compare (Left _) (Right _) = LT
  compare (Right _) (Left _) = GT
  compare (Right x) (Right y) = compare x y
  Left x < Left y = x < y
  Left _ < Right _ = True
  Right _ < Left _ = False
  Right x < Right y = x < y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

instance (Show a, Show b) => Show (Either a b) where
  showsPrec d (Left x) = showsApplied d "Left" x
  showsPrec d (Right y) = showsApplied d "Right" y

instance (Read a, Read b) => Read (Either a b) where
  readPrec = readApplied "Left" Left +++ readApplied "Right" Right

instance Functor (Either a) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  mf <*> mx = mf >>= \f -> fmap f mx

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= f = f x

instance Semigroup (Either a b) where
  Left _ <> other = other
  found <> _ = found

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y

lefts :: [Either a b] -> [a]
lefts choices = [x | Left x <- choices]

rights :: [Either a b] -> [b]
rights choices = [y | Right y <- choices]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (choice : choices) = case choice of
  Left x -> (x : xs, ys)
  Right y -> (xs, y : ys)
  where
    (xs, ys) = partitionEithers choices

isLeft :: Either a b -> Bool
isLeft (Left _) = True
isLeft (Right _) = False

isRight :: Either a b -> Bool
isRight choice = not (isLeft choice)

fromLeft :: a -> Either a b -> a
fromLeft fallback = either id (const fallback)

fromRight :: b -> Either a b -> b
fromRight fallback = either (const fallback) id
