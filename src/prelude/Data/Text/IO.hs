module Data.Text.IO
  ( readFile, writeFile, appendFile, hGetContents, hGetChunk, hGetLine, hPutStr, hPutStrLn
  , interact, getContents, getLine, putStr, putStrLn
  ) where

import Control.Monad (void, when)
import Data.Text ()
import Data.Text.Internal
import GHC.IO (finally)
import GHC.IO.Handle.Internals (isFile#)
import GHC.IO.Handle.Text (hGetPackedChunk, hGetPackedLine, hPutPacked)
import GHC.IO.Handle.Types (channel)
import System.IO
  (BufferMode (..), Handle, IOMode (..), hClose, hFileSize, hGetBuffering, hTell, openFile, stdin, stdout, withFile)
import Prelude hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)

readFile :: FilePath -> IO Text
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)
appendFile path text = withFile path AppendMode (`hPutStr` text)

hGetContents, hGetChunk, hGetLine :: Handle -> IO Text
hGetContents handle = measure >> gather empty `finally` hClose handle
  where
    -- text sizes its buffer first, so these are the operations that an unfit handle is reported for.
    measure = hGetBuffering handle >>= \mode ->
      when (mode == BlockBuffering Nothing && isFile# (channel handle)) (void (hFileSize handle >> hTell handle))
    gather !done = do
      chunk <- Text <$> hGetPackedChunk "hGetContents" handle
      if units chunk == 0 then return done else gather (append done chunk)
hGetChunk handle = Text <$> hGetPackedChunk "hGetChunk" handle
hGetLine handle = Text <$> hGetPackedLine handle

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle (Text text) = hPutPacked handle text
hPutStrLn handle text = hPutStr handle (snoc text '\n')

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= putStr . respond

getContents, getLine :: IO Text
getContents = hGetContents stdin
getLine = hGetLine stdin

putStr, putStrLn :: Text -> IO ()
putStr = hPutStr stdout
putStrLn = hPutStrLn stdout
