module System.Environment
  ( getArgs, getProgName, withArgs, withProgName, getEnvironment, lookupEnv, getEnv, setEnv, unsetEnv
  ) where

import GHC.IO (finally)
import GHC.IO.Exception
import Hasklet.Packed
import Hasklet.Prim

foreign import prim "programName" programName# :: IO String#
foreign import prim "setProgramName" setProgramName# :: String# -> IO ()
foreign import prim "arguments" arguments# :: IO [String#]
foreign import prim "clearArguments" clearArguments# :: IO ()
foreign import prim "addArgument" addArgument# :: String# -> IO ()
foreign import prim "getEnvironment" environment# :: IO [(String#, String#)]
-- | An empty value removes the variable.
foreign import prim "setVariable" setVariable# :: String# -> String# -> IO ()

getArgs :: IO [String]
getArgs = map unpack# <$> arguments#

getProgName :: IO String
getProgName = reverse . takeWhile (/= '/') . reverse . unpack# <$> programName#

withArgs :: [String] -> IO a -> IO a
withArgs new action = arguments# >>= \old -> (set (map pack# new) >> action) `finally` set old
  where
    set arguments = clearArguments# >> mapM_ addArgument# arguments

withProgName :: String -> IO a -> IO a
withProgName new action = programName# >>= \old -> (setProgramName# (pack# new) >> action) `finally` setProgramName# old

getEnvironment :: IO [(String, String)]
getEnvironment = map (\(name, value) -> (unpack# name, unpack# value)) <$> environment#

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = lookup name <$> getEnvironment

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) return
  where
    missing = (plainError NoSuchThing "getEnv" "no environment variable") {ioe_filename = Just name}

setEnv :: String -> String -> IO ()
setEnv name value
  | isInvalid name = ioError (plainError InvalidArgument "setEnv" "")
  | otherwise = setVariable# (pack# name) (pack# value)

unsetEnv :: String -> IO ()
unsetEnv name
  | isInvalid name = ioError (plainError InvalidArgument "unsetEnv" "Invalid argument")
  | otherwise = setEnv name ""

isInvalid :: String -> Bool
isInvalid name = null name || '=' `elem` name
