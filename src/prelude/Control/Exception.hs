{-# LANGUAGE ExistentialQuantification #-}

module Control.Exception (module Control.Exception.Base, Handler (..), catches, allowInterrupt) where

import Control.Exception.Base hiding (noMethodBindingError, nonTermination, patError, recConError, recSelError)
import GHC.IO (catchAny)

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
