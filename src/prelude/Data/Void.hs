{-# LANGUAGE EmptyCase, EmptyDataDeriving #-}

module Data.Void (Void, absurd, vacuous) where

import GHC.Exception.Type (Exception)
import GHC.Ix (Ix (..))

data Void
  deriving (Eq, Ord, Show, Read)

absurd :: Void -> a
absurd impossible = case impossible of {}

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

instance Semigroup Void where
  impossible <> _ = impossible

instance Exception Void

instance Ix Void where
  range _ = []
  index _ = absurd
  inRange _ = absurd
  rangeSize _ = 0
