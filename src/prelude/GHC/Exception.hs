{-# LANGUAGE NoImplicitPrelude, PatternSynonyms #-}

module GHC.Exception
  ( module GHC.Exception.Type, ErrorCall (.., ErrorCall), throw, raiseErrorCall, raiseErrorCallPlain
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

{-# COMPLETE ErrorCall #-}
pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _
  where
    ErrorCall message = ErrorCallWithLocation message ""

instance Eq ErrorCall where
  ErrorCall left == ErrorCall right = left == right

instance Ord ErrorCall where
  compare (ErrorCall left) (ErrorCall right) = compare left right

instance Show ErrorCall where
  show (ErrorCallWithLocation message "") = message
  show (ErrorCallWithLocation message location) = message ++ '\n' : location

instance Exception ErrorCall

raiseErrorCall :: String -> CallStack -> a
raiseErrorCall message stack = throw (ErrorCallWithLocation message (prettyCallStack stack))

raiseErrorCallPlain :: String -> a
raiseErrorCallPlain message = throw (ErrorCall message)

divZeroError, overflowError, underflowError, ratioZeroDenominatorError :: a
divZeroError = throw DivideByZero
overflowError = throw Overflow
underflowError = throw Underflow
ratioZeroDenominatorError = throw RatioZeroDenominator
