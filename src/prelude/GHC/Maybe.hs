{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Maybe (Maybe (..)) where

import GHC.Classes
import GHC.Types

data Maybe a = Nothing | Just a

instance Eq a => Eq (Maybe a) where
  Just x == Just y = x == y
  Nothing == Nothing = True
  _ == _ = False

instance Ord a => Ord (Maybe a) where
  compare (Just x) (Just y) = compare x y
  compare (Just _) Nothing = GT
  compare Nothing (Just _) = LT
  compare Nothing Nothing = EQ
  Just x < Just y = x < y
  Nothing < Just _ = True
  _ < Nothing = False
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)
