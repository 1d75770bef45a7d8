module GHC.STRef (STRef (..), newSTRef, readSTRef, writeSTRef) where

import GHC.IORef
import GHC.ST

newtype STRef s a = STRef (IORef a) deriving (Eq)

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (newIORef x >>= \ref -> return $! STRef ref)

readSTRef :: STRef s a -> ST s a
readSTRef (STRef ref) = ST (readIORef ref)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef ref) x = ST (writeIORef ref x)
