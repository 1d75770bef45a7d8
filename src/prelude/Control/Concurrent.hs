-- | There is only ever one thread.
module Control.Concurrent (threadDelay) where

foreign import prim "sleep" threadDelay :: Int -> IO ()
