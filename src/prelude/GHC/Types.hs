{-# LANGUAGE NoImplicitPrelude #-}

-- | The types that the compiler and the runtime know. The runtime makes the values of those without constructors.
module GHC.Types where

data Type

data Constraint

data Bool = False | True

data Ordering = LT | EQ | GT

data Char

data Int

data Word

data Float

data Double

data IO a

-- | The constraint solver supplies the instances.
class Coercible a b where
  coerce :: a -> b
