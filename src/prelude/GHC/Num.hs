{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Num (Num (..), Integer, subtract) where

import GHC.Classes
import GHC.Num.Integer
import GHC.Types
import Hasklet.Prim

infixl 7 *
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}
  x - y = x + negate y
  negate x = fromInteger 0 - x

subtract :: Num a => a -> a -> a
subtract x y = y - x

instance Num Int where
  (+) = intAdd
  (-) = intSub
  (*) = intMul
  negate = intNegate
  abs n = if intLt n 0 then intNegate n else n
  signum n = if intLt n 0 then intNegate 1 else if intEq n 0 then 0 else 1
  fromInteger = integerToInt

instance Num Word where
  (+) = wordAdd
  (-) = wordSub
  (*) = wordMul
  abs n = n
  signum n = if wordEq n 0 then 0 else 1
  fromInteger = integerToWord

instance Num Integer where
  -- GHC evaluates the right operand first, which decides between two exceptions.
  x + !y = integerAdd x y
  x - !y = integerSub x y
  (*) = integerMul
  negate = integerNegate
  abs n = if integerLt n 0 then integerNegate n else n
  signum n = if integerLt n 0 then integerNegate 1 else if integerEq n 0 then 0 else 1
  fromInteger n = n
