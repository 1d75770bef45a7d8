{-# LANGUAGE NoImplicitPrelude #-}

module GHC.Exception
  ( module GHC.Exception.Type, ErrorCall (..), throw, raiseErrorCall, raiseErrorCallPlain
  , divZeroError, overflowError, underflowError, ratioZeroDenominatorError
  ) where

import GHC.Base
import GHC.Exception.Type
import GHC.Show
import GHC.Stack.Types
import Hasklet.Prim (raise)

throw :: Exception e => e -> a
throw e = raise (toException e)

data ErrorCall = ErrorCallWithLocation String String

instance Eq ErrorCall where
  ErrorCallWithLocation left _ == ErrorCallWithLocation right _ = left == right

instance Ord ErrorCall where
  compare (ErrorCallWithLocation left _) (ErrorCallWithLocation right _) = compare left right

instance Show ErrorCall where
  show (ErrorCallWithLocation message "") = message
  show (ErrorCallWithLocation message location) = message ++ '\n' : location

instance Exception ErrorCall

raiseErrorCall :: String -> CallStack -> a
raiseErrorCall message stack = throw (ErrorCallWithLocation message (prettyCallStack stack))

raiseErrorCallPlain :: String -> a
raiseErrorCallPlain message = throw (ErrorCallWithLocation message "")

divZeroError, overflowError, underflowError, ratioZeroDenominatorError :: a
divZeroError = throw DivideByZero
overflowError = throw Overflow
underflowError = throw Underflow
ratioZeroDenominatorError = throw RatioZeroDenominator
