{-# LANGUAGE NoImplicitPrelude #-}

module GHC.IO.Handle.Text
  ( hPutChar, hPutStr, hPutStrLn, hPutPacked, hIsEOF, hLookAhead, hWaitForInput, hGetChar, hGetLine, hGetPackedLine
  , hGetPackedChunk, hGetContents, hGetContents'
  ) where

import GHC.Base
import GHC.IO
import GHC.IO.Exception
import GHC.IO.Handle.Internals
import GHC.IO.Handle.Types
import GHC.IO.Unsafe
import GHC.List (length)
import GHC.Num
import Hasklet.Packed
import Hasklet.Prim

-- | False if it failed.
foreign import prim "channelPut" put# :: Channel# -> Char -> IO Bool
foreign import prim "channelWrite" write# :: Channel# -> String# -> IO ()
-- | The next code point, or -1 at the end.
foreign import prim "channelPeek" peek# :: Channel# -> IO Int
foreign import prim "channelSkip" skip# :: Channel# -> IO ()
foreign import prim "channelReadLine" readLine# :: Channel# -> IO String#
foreign import prim "channelReadChunk" readChunk# :: Channel# -> IO String#

hPutChar :: Handle -> Char -> IO ()
hPutChar handle !c = writable "hPutChar" handle >>= \settings -> putEach handle (outgoing settings [c]) False

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr handle text = putText handle text False
hPutStrLn handle text = putText handle text True

putText :: Handle -> String -> Bool -> IO ()
putText handle text endsLine = do
  settings <- writable "hPutStr" handle
  let write = case buffering settings of
        NoBuffering -> putEach handle
        LineBuffering -> putInPieces handle True
        BlockBuffering _ -> putInPieces handle False
  case outputNL (newlines settings) of
    LF -> write text endsLine
    CRLF -> write (outgoing settings (if endsLine then text ++ "\n" else text)) False

outgoing :: Settings -> String -> String
outgoing settings text = case outputNL (newlines settings) of
  LF -> text
  CRLF -> foldr (\c rest -> if c == '\n' then '\r' : c : rest else c : rest) "" text

putEach :: Handle -> String -> Bool -> IO ()
putEach handle@Handle {channel = device} text endsLine = case text of
  [] -> if endsLine then putEach handle "\n" False else return ()
  c : rest -> do
    isWritten <- put# device c
    if isWritten then putEach handle rest endsLine else attemptOn "hPutChar" handle (\_ -> return ())

-- | As in GHC, a buffered handle takes text by lines or blocks, and an exception in the text loses the unfinished one.
putInPieces :: Handle -> Bool -> String -> Bool -> IO ()
putInPieces handle byLines text endsLine = gather text 0 text
  where
    gather :: String -> Int -> String -> IO ()
    gather start !count [] = let piece = packEvaluated# count start in commit handle (if endsLine then snoc# piece '\n' else piece)
    gather start count left@(c : rest)
      | count == 2047 = commit handle (packEvaluated# count start) >> gather left 0 left
      | c == '\n' && byLines = commit handle (packEvaluated# (count + 1) start) >> gather rest 0 rest
      | otherwise = gather start (count + 1) rest

commit :: Handle -> String# -> IO ()
commit handle piece = attemptOn "commitBuffer" handle (\device -> write# device piece)

hPutPacked :: Handle -> String# -> IO ()
hPutPacked handle !text = writable "hPutStr" handle >>= \settings -> case outputNL (newlines settings) of
  LF -> commit handle text
  CRLF -> hPutStr handle (unpack# text)

hIsEOF :: Handle -> IO Bool
hIsEOF handle = readable "hIsEOF" handle >> fmap (< 0) (attemptOn "hIsEOF" handle peek#)

peekChar :: String -> Handle -> IO Char
peekChar location handle = do
  code <- readable location handle >> attemptOn location handle peek#
  if code < 0 then handleError location handle EOF "" else return (unsafeChr code)

hLookAhead :: Handle -> IO Char
hLookAhead = peekChar "hLookAhead"

-- | Waits for as long as it takes, since a host cannot be asked whether input is ready.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle _ = peekChar "hWaitForInput" handle >> return True

hGetChar :: Handle -> IO Char
hGetChar handle = do
  c <- peekChar "hGetChar" handle
  skip# (channel handle)
  settings <- settingsOf handle
  if c == '\r' && translatesInput settings
    then attemptOn "hGetChar" handle peek# >>= \next -> if next == ord '\n' then hGetChar handle else return c
    else return c

translatesInput :: Settings -> Bool
translatesInput settings = inputNL (newlines settings) == CRLF

hGetLine :: Handle -> IO String
hGetLine handle = fmap unpack# (hGetPackedLine handle)

hGetPackedLine :: Handle -> IO String#
hGetPackedLine handle = do
  settings <- readable "hGetLine" handle
  line <- attemptOn "hGetLine" handle readLine#
  let size = units# line
      ending
        | charAt# line (size - 1) /= '\n' = 0
        | translatesInput settings && size > 1 && charAt# line (size - 2) == '\r' = 2
        | otherwise = 1
  if size == 0 then handleError "hGetLine" handle EOF "" else return $! slice# line 0 (size - ending)

-- | Whatever is there, with no newlines translated. Empty at the end of input.
hGetPackedChunk :: String -> Handle -> IO String#
hGetPackedChunk location handle = readable location handle >> attemptOn location handle readChunk#

hGetContents :: Handle -> IO String
hGetContents = lazyContents "hGetContents"

hGetContents' :: Handle -> IO String
hGetContents' handle = lazyContents "hGetContents'" handle >>= \text -> evaluate (length text) >> return text

lazyContents :: String -> Handle -> IO String
lazyContents location handle = do
  settings <- readable location handle
  changeSettings handle (\old -> old {openness = SemiClosed})
  fmap (if translatesInput settings then withoutReturns else id) (unsafeInterleaveIO remainder)
  where
    remainder = settingsOf handle >>= \settings -> case openness settings of
      Closed -> handleError location handle IllegalOperation "delayed read on closed handle"
      _ -> do
        chunk <- attemptOn location handle readChunk# `onException` hClose handle
        if isEmpty# chunk then hClose handle >> return "" else fmap (unpackOnto# chunk) (unsafeInterleaveIO remainder)
    withoutReturns ('\r' : rest@('\n' : _)) = withoutReturns rest
    withoutReturns (c : rest) = c : withoutReturns rest
    withoutReturns [] = []
