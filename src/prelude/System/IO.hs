{-# LANGUAGE NoImplicitPrelude #-}

module System.IO
  ( IO, FilePath, Handle, IOMode (..), BufferMode (..), stdin, stdout, stderr, fixIO, module GHC.IO.Handle
  , withFile, withBinaryFile, hClose, hFlush, readFile, readFile', writeFile, appendFile
  , hIsEOF, isEOF, hReady, hWaitForInput, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents', readIO, readLn
  , TextEncoding, utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le, latin1, char8
  , localeEncoding, mkTextEncoding
  , Newline (..), NewlineMode (..), nativeNewline, noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import GHC.Base
import GHC.Exception.Type (Exception)
import GHC.IO
import GHC.IO.Exception
import GHC.IO.Handle
import GHC.IO.Handle.Internals
import GHC.IO.Handle.Text
import GHC.IO.Handle.Types
import GHC.IO.IOMode
import GHC.IO.Unsafe
import GHC.List (lookup)
import GHC.Read (Read (readsPrec), lex)
import GHC.Show
import GHC.Unicode (toUpper)
import Hasklet.Prim

putChar :: Char -> IO ()
putChar c = hPutChar stdout c

putStr, putStrLn :: String -> IO ()
putStr text = hPutStr stdout text
putStrLn text = hPutStrLn stdout text

print :: Show a => a -> IO ()
print x = putStrLn (show x)

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)

getChar :: IO Char
getChar = hGetChar stdin

getLine, getContents, getContents' :: IO String
getLine = hGetLine stdin
getContents = hGetContents stdin
getContents' = hGetContents' stdin

isEOF :: IO Bool
isEOF = hIsEOF stdin

hReady :: Handle -> IO Bool
hReady handle = hWaitForInput handle 0

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readIO :: Read a => String -> IO a
readIO text = case [x | (x, rest) <- readsPrec 0 text, ("", "") <- lex rest] of
  [x] -> return x
  [] -> failIO "Prelude.readIO: no parse"
  _ -> failIO "Prelude.readIO: ambiguous parse"

readLn :: Read a => IO a
readLn = getLine >>= readIO

withFile, withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode use = openFile path mode >>= \handle -> use handle `finally` hClose handle
withBinaryFile path mode use = openBinaryFile path mode >>= \handle -> use handle `finally` hClose handle

readFile, readFile' :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents
readFile' path = withFile path ReadMode hGetContents'

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)
appendFile path text = withFile path AppendMode (`hPutStr` text)

data FixIOException = FixIOException

instance Show FixIOException where
  show _ = "cyclic evaluation in fixIO"

instance Exception FixIOException

fixIO :: (a -> IO a) -> IO a
fixIO f = do
  slot <- newRef# (throwIO FixIOException)
  result <- unsafeInterleaveIO (join (readRef# slot)) >>= f
  result <$ writeRef# slot (return result)

localeEncoding :: TextEncoding
localeEncoding = utf8

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = case lookup [toUpper c | c <- name, c /= '-'] known of
  Just found -> return found
  Nothing -> ioError (plainError NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name))
  where
    known =
      [ ("UTF8", utf8), ("UTF16", utf16), ("UTF16BE", utf16be), ("UTF16LE", utf16le), ("UTF32", utf32)
      , ("UTF32BE", utf32be), ("UTF32LE", utf32le)
      , ("ISO88591", latin1), ("LATIN1", latin1), ("ASCII", ascii), ("USASCII", ascii)
      ]
