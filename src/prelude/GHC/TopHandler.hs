{-# LANGUAGE NoImplicitPrelude #-}

-- | Running an action to its end, with an uncaught exception reported as runghc or GHCi reports it.
module GHC.TopHandler (runMain, runAtPrompt) where

import GHC.Base
import GHC.Exception.Type
import GHC.IO
import GHC.IO.Exception
import GHC.IO.Handle.Internals
import GHC.IO.Handle.Text
import GHC.Num
import GHC.Show
import Hasklet.Packed
import Hasklet.Prim

-- | The exit code, and whether there was an exception. It flushes all output.
foreign import prim "setOutcome" setOutcome# :: Int -> Bool -> IO ()

foreign import prim "programName" programName# :: IO String#

-- | Lets the session add a note on the arguments of a failed match.
foreign import link "Hasklet.Mismatch:noteUncaught" noteUncaught :: SomeException -> IO ()

runMain :: IO a -> IO ()
runMain action = catchIO (action >> setOutcome# 0 False) report
  where
    report thrown = catchIO (exitCodeFor thrown >>= \code -> setOutcome# code True) report

exitCodeFor :: SomeException -> IO Int
exitCodeFor thrown
  | Just ExitSuccess <- fromException thrown = return 0
  | Just (ExitFailure code) <- fromException thrown = return $! processCode code
  | Just UserInterrupt <- fromException thrown = return 130
  | Just e <- fromException thrown, ioe_type e == ResourceVanished, ioe_handle e == Just stdout = return 0
  | otherwise = do
      name <- programName#
      -- An exception inside the message takes this one's place, before anything is printed.
      message <- evaluate (pack# (unpackOnto# name (": " ++ show thrown)))
      complain (unpack# message)
      noteUncaught thrown
      return 1
  where
    -- A negative code stands for death by that signal.
    processCode code
      | code >= 0 && code <= 255 = code
      | code < 0 && code >= -127 = 128 - code
      | otherwise = 255

-- | The line before may have been cut short while masked.
runAtPrompt :: IO a -> IO ()
runAtPrompt action = catchIO (setMaskingState Unmasked >> action >> setOutcome# 0 False) report
  where
    report thrown = catchIO (complain (describe thrown) >> noteUncaught thrown >> setOutcome# 1 True) report
    describe thrown = case fromException thrown of
      Just UserInterrupt -> "Interrupted."
      _ -> "*** Exception: " ++ show thrown

-- | If standard error itself is unusable, nobody can be told.
complain :: String -> IO ()
complain message = hPutStrLn stderr message `catch` \e -> when (ioe_handle e /= Just stderr) (ioError e)
