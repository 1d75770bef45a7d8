{-# LANGUAGE NoImplicitPrelude #-}

-- | Making handles, checking their state, and turning the runtime's failures into exceptions.
module GHC.IO.Handle.Internals
  ( stdin, stdout, stderr, openHandle, isTerminal#, isFile#, hClose, hFlush, attempt, attemptOn, handleError
  , settingsOf, changeSettings, unclosed, opened, readable, writable
  ) where

import GHC.Base
import GHC.IO
import GHC.IO.Exception
import GHC.IO.Handle.Types
import GHC.IO.IOMode
import GHC.IO.Unsafe
import Hasklet.Packed
import Hasklet.Prim

foreign import prim "takeFailure" takeFailure# :: IO (Maybe (Int, String#))
foreign import prim "standardChannel" standardChannel# :: Int -> IO Channel#
foreign import prim "channelIsTerminal" isTerminal# :: Channel# -> Bool
foreign import prim "channelIsFile" isFile# :: Channel# -> Bool
foreign import prim "channelFlush" flush# :: Channel# -> IO ()
foreign import prim "channelClose" close# :: Channel# -> IO ()

-- | Runs a primitive that can fail. The exception names the location, and the handle and file if there are any.
attempt :: String -> Maybe Handle -> Maybe FilePath -> IO a -> IO a
attempt location handle file operation = do
  result <- operation
  failure <- takeFailure#
  case failure of
    Nothing -> return result
    Just (kind, description) -> ioError (IOError handle (constructorAt kind) location (unpack# description) Nothing file)

attemptOn :: String -> Handle -> (Channel# -> IO a) -> IO a
attemptOn location handle operation = attempt location (Just handle) (Just (handleName handle)) (operation (channel handle))

handleError :: String -> Handle -> IOErrorType -> String -> IO a
handleError location handle kind description =
  ioError (IOError (Just handle) kind location description Nothing (Just (handleName handle)))

openHandle :: FilePath -> IOMode -> Channel# -> IO Handle
openHandle name mode device = fmap (Handle name mode device) (newRef# (Settings Open initial (Just utf8) nativeNewlineMode True))
  where
    -- runghc and GHCi both turn off the buffering of standard output.
    initial
      | mode == WriteMode && not (isFile# device) = NoBuffering
      | isTerminal# device = LineBuffering
      | otherwise = BlockBuffering Nothing

{-# NOINLINE stdin #-}
{-# NOINLINE stdout #-}
{-# NOINLINE stderr #-}
stdin, stdout, stderr :: Handle
stdin = unsafePerformIO (standardChannel# 0 >>= openHandle "<stdin>" ReadMode)
stdout = unsafePerformIO (standardChannel# 1 >>= openHandle "<stdout>" WriteMode)
stderr = unsafePerformIO (standardChannel# 2 >>= openHandle "<stderr>" WriteMode)

settingsOf :: Handle -> IO Settings
settingsOf handle = readRef# (settingsRef handle)

changeSettings :: Handle -> (Settings -> Settings) -> IO ()
changeSettings handle change = settingsOf handle >>= \settings -> writeRef# (settingsRef handle) $! change settings

-- | The settings of a handle that is fit for the operation at a location, which fails if it is not.
unclosed, opened, readable, writable :: String -> Handle -> IO Settings
unclosed location handle = settingsOf handle >>= \settings -> case openness settings of
  Closed -> handleError location handle IllegalOperation "handle is closed"
  _ -> return settings
opened location handle = unclosed location handle >>= \settings -> case openness settings of
  SemiClosed -> handleError location handle IllegalOperation "handle is semi-closed"
  _ -> return settings
readable location handle = opened location handle >>= \settings -> case handleMode handle of
  ReadMode -> return settings
  ReadWriteMode -> return settings
  _ -> handleError location handle IllegalOperation "handle is not open for reading"
writable location handle = opened location handle >>= \settings -> case handleMode handle of
  ReadMode -> handleError location handle IllegalOperation "handle is not open for writing"
  _ -> return settings

hClose :: Handle -> IO ()
hClose handle = settingsOf handle >>= \settings -> case openness settings of
  Closed -> return ()
  _ -> changeSettings handle (\old -> old {openness = Closed}) >> attemptOn "hClose" handle close#

hFlush :: Handle -> IO ()
hFlush handle = writable "hFlush" handle >> attemptOn "hFlush" handle flush#
