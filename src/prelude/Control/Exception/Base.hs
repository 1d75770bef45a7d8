{-# LANGUAGE NoImplicitPrelude #-}

module Control.Exception.Base (module Control.Exception.Base, module Exported) where

import Data.Either (Either (..))
import GHC.Base
import GHC.Exception as Exported (ArithException (..), ErrorCall (..), Exception (..), SomeException (..), throw)
import GHC.IO as Exported
  ( MaskingState (..), catch, evaluate, getMaskingState, interruptible, mask, mask_, throwIO
  , uninterruptibleMask, uninterruptibleMask_
  )
import qualified GHC.IO
import GHC.IO.Exception as Exported
  ( ArrayException (..), AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..)
  , Deadlock (..), IOException
  , SomeAsyncException (..), asyncExceptionFromException, asyncExceptionToException, ioError
  )
import GHC.IO.Unsafe
import GHC.Show
import GHC.Stack.Types
import Hasklet.Derive ()

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = action `catch` \e -> case select e of
  Just selected -> handler selected
  Nothing -> throwIO e

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

try :: Exception e => IO a -> IO (Either e a)
try action = catch (fmap Right action) (return . Left)

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (return . Left)

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException change x = unsafePerformIO (evaluate x `catch` (throwIO . change))

onException :: IO a -> IO b -> IO a
onException = GHC.IO.onException

finally :: IO a -> IO b -> IO a
finally action cleanUp = bracket_ (return ()) cleanUp action

bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use =
  mask (\restore -> acquire >>= \resource -> GHC.IO.finally (restore (use resource)) (release resource))

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = bracket before (const after) (const action)

bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use =
  mask (\restore -> acquire >>= \resource -> restore (use resource) `onException` release resource)

deriving instance Eq MaskingState
deriving instance Show MaskingState

assert :: HasCallStack => Bool -> a -> a
assert holds x = if holds then x else throw (AssertionFailed ("Assertion failed\n" ++ prettyCallStack callStack))

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

newtype RecSelError = RecSelError String

instance Show RecSelError where
  show (RecSelError message) = message

instance Exception RecSelError

newtype RecConError = RecConError String

instance Show RecConError where
  show (RecConError message) = message

instance Exception RecConError

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError message) = message

instance Exception TypeError

data NestedAtomically = NestedAtomically

instance Show NestedAtomically where
  show _ = "Control.Concurrent.STM.atomically was nested"

instance Exception NestedAtomically

data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM

instance Show BlockedIndefinitelyOnSTM where
  show _ = "thread blocked indefinitely in an STM transaction"

instance Exception BlockedIndefinitelyOnSTM

data AllocationLimitExceeded = AllocationLimitExceeded

instance Show AllocationLimitExceeded where
  show _ = "allocation limit exceeded"

instance Exception AllocationLimitExceeded where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

newtype CompactionFailed = CompactionFailed String

instance Show CompactionFailed where
  show (CompactionFailed why) = "compaction failed: " ++ why

instance Exception CompactionFailed

data NonTermination = NonTermination

instance Show NonTermination where
  show _ = "<<loop>>"

instance Exception NonTermination

-- | The runtime raises this.
nonTermination :: SomeException
nonTermination = toException NonTermination

-- | Compiled code calls these with the complete message.
patError, recSelError, recConError, noMethodBindingError :: String -> a
patError message = throw (PatternMatchFail message)
recSelError message = throw (RecSelError message)
recConError message = throw (RecConError message)
noMethodBindingError message = throw (NoMethodError message)
