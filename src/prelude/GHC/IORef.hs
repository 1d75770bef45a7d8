module GHC.IORef (IORef (..), newIORef, readIORef, writeIORef, atomicModifyIORef', storeFirst) where

import Hasklet.Prim

newtype IORef a = IORef (Ref# a)

instance Eq (IORef a) where
  IORef left == IORef right = sameRef# left right

newIORef :: a -> IO (IORef a)
newIORef x = newRef# x >>= \ref -> return $! IORef ref

readIORef :: IORef a -> IO a
readIORef (IORef ref) = readRef# ref

writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef ref) x = writeRef# ref x

atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' ref change = storeFirst ref change >>= \(!_, result) -> return $! result

-- | The new value goes in unevaluated, so it is there even if the function fails.
storeFirst :: IORef a -> (a -> (a, b)) -> IO (a, b)
storeFirst ref change = do
  outcome <- change <$> readIORef ref
  outcome <$ writeIORef ref (fst outcome)
