{-# LANGUAGE GeneralizedNewtypeDeriving #-}

module Data.IntSet.Internal (IntSet (..), Key) where

import Data.Set.Internal (Set)
import GHC.Read (Read (..))

type Key = Int

newtype IntSet = IntSet (Set Key)
  deriving (Eq, Ord, Semigroup, Monoid)

instance Show IntSet where
  showsPrec context (IntSet set) = showsPrec context set

instance Read IntSet where
  readPrec = IntSet <$> readPrec
