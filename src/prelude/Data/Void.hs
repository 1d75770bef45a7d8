{-# LANGUAGE EmptyCase, EmptyDataDeriving #-}

module Data.Void (Void, absurd, vacuous) where

data Void
  deriving (Eq, Ord, Show, Read)

absurd :: Void -> a
absurd impossible = case impossible of {}

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

instance Semigroup Void where
  impossible <> _ = impossible
