{-# LANGUAGE NoImplicitPrelude #-}

module GHC.IO
  ( IO, FilePath, catch, catchAny, throwIO, evaluate, onException, finally, mplusIO
  , MaskingState (..), getMaskingState, setMaskingState, mask, mask_, uninterruptibleMask
  , uninterruptibleMask_, interruptible
  ) where

import GHC.Base
import GHC.Exception.Type
import GHC.IO.Unsafe
import Hasklet.Prim

type FilePath = String

foreign import link "GHC.IO.Exception:isIOException" isIOException :: SomeException -> Bool

-- | No exception arrives from another thread, so masking only keeps this state for 'getMaskingState'.
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible

{-# NOINLINE maskingState #-}
maskingState :: Ref# MaskingState
maskingState = unsafePerformIO (newRef# Unmasked)

getMaskingState :: IO MaskingState
getMaskingState = readRef# maskingState

setMaskingState :: MaskingState -> IO ()
setMaskingState state = writeRef# maskingState state

-- | After an exception, it is the handler that sets the state again.
withMasking :: MaskingState -> IO a -> IO a
withMasking state action = getMaskingState >>= \before ->
  if constructorIndex before == constructorIndex state
    then action
    else setMaskingState state *> action <* setMaskingState before

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = getMaskingState >>= \before -> mask_ (body (withMasking before))
uninterruptibleMask body = getMaskingState >>= \before -> uninterruptibleMask_ (body (withMasking before))

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ action = getMaskingState >>= \case Unmasked -> withMasking MaskedInterruptible action; _ -> action
uninterruptibleMask_ action = withMasking MaskedUninterruptible action
interruptible action = getMaskingState >>= \case MaskedInterruptible -> withMasking Unmasked action; _ -> action

-- | The handler runs masked.
catchAny :: IO a -> (SomeException -> IO a) -> IO a
catchAny action handler = getMaskingState >>= \before ->
  catchIO action (\thrown -> setMaskingState before >> mask_ (handler thrown))

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = catchAny action $ \thrown -> case fromException thrown of
  Just e -> handler e
  Nothing -> raiseIO thrown

throwIO :: Exception e => e -> IO a
throwIO e = raiseIO (toException e)

evaluate :: a -> IO a
evaluate x = evaluateIO x

onException :: IO a -> IO b -> IO a
onException action cleanUp = catchAny action (\thrown -> cleanUp >> raiseIO thrown)

finally :: IO a -> IO b -> IO a
finally action cleanUp = (action `onException` cleanUp) <* cleanUp

mplusIO :: IO a -> IO a -> IO a
mplusIO first second = catchAny first (\thrown -> if isIOException thrown then second else raiseIO thrown)
