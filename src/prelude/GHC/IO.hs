{-# LANGUAGE NoImplicitPrelude #-}

module GHC.IO (IO, FilePath, catch, catchAny, throwIO, evaluate, onException, finally, mplusIO) where

import GHC.Base
import GHC.Exception.Type
import Hasklet.Prim

type FilePath = String

foreign import link "GHC.IO.Exception:isIOException" isIOException :: SomeException -> Bool

catchAny :: IO a -> (SomeException -> IO a) -> IO a
catchAny action handler = catchIO action handler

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
