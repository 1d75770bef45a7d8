module System.Directory
  ( doesPathExist, doesFileExist, doesDirectoryExist, listDirectory, getDirectoryContents, createDirectory
  , createDirectoryIfMissing, removeFile, removeDirectory, renameFile, copyFile, getFileSize
  , getCurrentDirectory, getTemporaryDirectory
  ) where

import Control.Monad (unless, when)
import Data.List (dropWhileEnd)
import GHC.IO (onException)
import GHC.IO.Exception (IOErrorType (InappropriateType), plainError)
import GHC.IO.Handle.Internals (attempt)
import Hasklet.Packed
import Hasklet.Prim (pack#)
import System.IO
import System.IO.Error

-- | @"file"@, @"directory"@, or empty if there is nothing.
foreign import prim "pathKind" pathKind# :: String# -> IO String#
foreign import prim "pathSize" pathSize# :: String# -> IO Integer
foreign import prim "listDirectory" listDirectory# :: String# -> IO [String#]
foreign import prim "makeDirectory" makeDirectory# :: String# -> IO ()
foreign import prim "removeFile" removeFile# :: String# -> IO ()
foreign import prim "removeDirectory" removeDirectory# :: String# -> IO ()
foreign import prim "renamePath" renamePath# :: String# -> String# -> IO ()
foreign import prim "currentDirectory" currentDirectory# :: IO String#
foreign import prim "temporaryDirectory" temporaryDirectory# :: IO String#

onPath :: String -> (String# -> IO a) -> FilePath -> IO a
onPath location operation path = attempt location Nothing (Just path) (operation (pack# path))

kindOf :: String -> FilePath -> IO String
kindOf location path = unpack# <$> onPath location pathKind# path

doesPathExist, doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
doesPathExist path = (/= "") <$> kindOf "doesPathExist" path
doesFileExist path = (== "file") <$> kindOf "doesFileExist" path
doesDirectoryExist path = (== "directory") <$> kindOf "doesDirectoryExist" path

listDirectory, getDirectoryContents :: FilePath -> IO [FilePath]
listDirectory path = map unpack# <$> onPath "getDirectoryContents:openDirStream" listDirectory# path
getDirectoryContents path = ([".", ".."] ++) <$> listDirectory path

createDirectory, removeFile, removeDirectory :: FilePath -> IO ()
createDirectory = onPath "createDirectory" makeDirectory#
removeFile = onPath "removeLink" removeFile#
removeDirectory = onPath "removeDirectory" removeDirectory#

-- | An error names each function that it has passed through.
within :: String -> IO a -> IO a
within location = modifyIOError (\e -> ioeSetLocation e (location ++ ':' : ioeGetLocation e))

-- | Empty for a bare name, and for the root.
parentOf :: FilePath -> FilePath
parentOf = dropWhileEnd (== '/') . dropWhileEnd (/= '/') . dropWhileEnd (== '/')

createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryIfMissing withParents path = unless (null path) $ create `catchIOError` \e ->
  if withParents && isDoesNotExistError e then createDirectoryIfMissing True (parentOf path) >> create else ioError e
  where
    create = doesDirectoryExist path >>= \exists -> unless exists (createDirectory path)

renameFile, copyFile :: FilePath -> FilePath -> IO ()
renameFile from to =
  mapM_ refuseDirectory [from, to] >> onPath "renameFile:renamePath:rename" (`renamePath#` pack# to) from
  where
    refuseDirectory path = doesDirectoryExist path >>= \isDirectory ->
      when isDirectory (ioError (plainError InappropriateType "renameFile" "is a directory" `ioeSetFileName` path))
-- The copy takes its name only once it is whole.
copyFile from to = within "copyFile:atomicCopyFileContents:withReplacementFile" $ do
  (draft, handle) <- openBinaryTempFile folder ".copyFile.tmp"
  let fill =
        within "copyFileToHandle" (withBinaryFile from ReadMode (\source -> hGetContents source >>= hPutStr handle))
  (fill >> hClose handle >> renameFile draft to) `onException` (hClose handle >> removeFile draft)
  where
    folder
      | '/' `notElem` to = "."
      | otherwise = case dropWhileEnd (== '/') (dropWhileEnd (/= '/') to) of "" -> "/"; parent -> parent

getFileSize :: FilePath -> IO Integer
getFileSize = onPath "getFileSize:getFileStatus" pathSize#

getCurrentDirectory, getTemporaryDirectory :: IO FilePath
getCurrentDirectory = unpack# <$> attempt "getCurrentDirectory" Nothing Nothing currentDirectory#
getTemporaryDirectory = unpack# <$> attempt "getTemporaryDirectory" Nothing Nothing temporaryDirectory#
