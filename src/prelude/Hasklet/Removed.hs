module Hasklet.Removed (Removed (..)) where

-- | Marks a function that its library has dropped. There is no instance: the type error says what to use instead.
class Removed where
  removed :: a
