module System.Directory
  ( doesPathExist, doesFileExist, doesDirectoryExist, listDirectory, getDirectoryContents, createDirectory
  , createDirectoryIfMissing, removeFile, removeDirectory, renameFile, copyFile, getFileSize
  , getCurrentDirectory, getTemporaryDirectory
  ) where

import GHC.Base (when)
import GHC.IO.Handle.Internals (attempt)
import Hasklet.Packed
import Hasklet.Prim (pack#)
import System.IO

-- | @"file"@, @"directory"@, or empty if there is nothing.
foreign import prim "pathKind" pathKind# :: String# -> IO String#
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

createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryIfMissing withParents path = mapM_ create (parents ++ [path])
  where
    parents = [take at path | withParents, (at, '/') <- drop 1 (zip [0 ..] path)]
    create directory = doesDirectoryExist directory >>= \exists -> when (not exists) (createDirectory directory)

renameFile, copyFile :: FilePath -> FilePath -> IO ()
renameFile from to = onPath "renameFile:renamePath:rename" (`renamePath#` pack# to) from
copyFile from to = withBinaryFile from ReadMode hGetContents' >>= \bytes -> withBinaryFile to WriteMode (`hPutStr` bytes)

getFileSize :: FilePath -> IO Integer
getFileSize path = withFile path ReadMode hFileSize

getCurrentDirectory, getTemporaryDirectory :: IO FilePath
getCurrentDirectory = unpack# <$> attempt "getCurrentDirectory" Nothing Nothing currentDirectory#
getTemporaryDirectory = unpack# <$> attempt "getTemporaryDirectory" Nothing Nothing temporaryDirectory#
