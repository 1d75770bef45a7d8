{-# LANGUAGE ExistentialQuantification #-}

module Control.Exception
  ( Exception (..), SomeException (..), IOException, ArithException (..), ArrayException (..), AssertionFailed (..)
  , SomeAsyncException (..), AsyncException (..), asyncExceptionToException, asyncExceptionFromException
  , NonTermination (..), BlockedIndefinitelyOnMVar (..), Deadlock (..), NoMethodError (..), PatternMatchFail (..)
  , RecConError (..), RecSelError (..), RecUpdError (..), ErrorCall (..), TypeError (..)
  , throw, throwIO, ioError, catch, catches, Handler (..), catchJust, handle, handleJust, try, tryJust, evaluate, mapException
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, MaskingState (..), getMaskingState, interruptible, allowInterrupt
  , assert, bracket, bracket_, bracketOnError, finally, onException
  ) where

import Control.Exception.Base
import GHC.Exception
import GHC.IO (catch, catchAny, evaluate, throwIO)
import GHC.IO.Exception

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = catchAny action (firstOf handlers)
  where
    firstOf :: [Handler b] -> SomeException -> IO b
    firstOf [] thrown = throwIO thrown
    firstOf (Handler handler : others) thrown = maybe (firstOf others thrown) handler (fromException thrown)

allowInterrupt :: IO ()
allowInterrupt = interruptible (return ())
