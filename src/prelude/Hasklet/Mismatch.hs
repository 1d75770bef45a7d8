-- | Failed matches in the user's code, which leave their arguments behind for a note.
module Hasklet.Mismatch (mismatch, leftOut, noteUncaught) where

import Control.Exception.Base
import GHC.Exception.Type
import Hasklet.Prim

foreign import prim "recordMismatch" recordMismatch# :: String# -> String# -> values -> IO ()

foreign import prim "mismatchEscaped" mismatchEscaped# :: String# -> IO ()

-- | Compiled code calls this in place of 'patError'.
{-# NOINLINE mismatch #-}
mismatch :: String -> String -> values -> a
mismatch message site values = performIO (recordMismatch# (pack# message) (pack# site) values) `seq` patError message

-- | Stands for an argument that is not kept. It is never evaluated.
{-# NOINLINE leftOut #-}
leftOut :: a
leftOut = patError "left out"

noteUncaught :: SomeException -> IO ()
noteUncaught thrown = case fromException thrown of
  Just (PatternMatchFail message) -> mismatchEscaped# (pack# message)
  Nothing -> return ()
