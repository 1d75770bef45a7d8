{-# LANGUAGE NoImplicitPrelude #-}

module Control.Exception.Base (module Control.Exception.Base, module Exported) where

import Data.Either (Either (..))
import GHC.Base
import GHC.Exception as Exported (ArithException (..), ErrorCall (..), Exception (..), SomeException (..), throw)
import GHC.IO as Exported (catch, evaluate, throwIO)
import qualified GHC.IO
import GHC.IO.Exception as Exported
  ( ArrayException (..), AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..), Deadlock (..), IOException
  , SomeAsyncException (..), asyncExceptionFromException, asyncExceptionToException, ioError
  )
import GHC.IO.Unsafe
import GHC.Show
import GHC.Stack.Types
import Hasklet.Derive ()
import Hasklet.Prim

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

-- | No exception arrives from another thread, so masking only keeps this state for 'getMaskingState'.
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible deriving (Eq, Show)

{-# NOINLINE maskingState# #-}
maskingState# :: Ref# MaskingState
maskingState# = unsafePerformIO (newRef# Unmasked)

getMaskingState :: IO MaskingState
getMaskingState = readRef# maskingState#

withMasking# :: MaskingState -> IO a -> IO a
withMasking# state action = do
  before <- getMaskingState
  if before == state then action else writeRef# maskingState# state >> GHC.IO.finally action (writeRef# maskingState# before)

mask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = do
  before <- getMaskingState
  withMasking# (if before == Unmasked then MaskedInterruptible else before) (body (withMasking# before))

uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
uninterruptibleMask body = getMaskingState >>= \before -> withMasking# MaskedUninterruptible (body (withMasking# before))

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ action = mask (\_ -> action)
uninterruptibleMask_ action = uninterruptibleMask (\_ -> action)
interruptible action = getMaskingState >>= \state -> if state == MaskedInterruptible then withMasking# Unmasked action else action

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
