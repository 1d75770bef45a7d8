module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM, putTraceMsg
  , traceEvent, traceEventIO, traceMarker, traceMarkerIO
  ) where

import GHC.IO.Handle.Text (hPutPacked)
import GHC.IO.Unsafe
import Hasklet.Prim (pack#)
import System.IO (stderr)

-- | The message is evaluated before any of it is written, so traces inside it come first.
traceIO :: String -> IO ()
traceIO message = hPutPacked stderr (pack# (message ++ "\n"))

{-# NOINLINE trace #-}
trace :: String -> a -> a
trace message x = unsafePerformIO (traceIO message >> return x)

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown = trace (show shown)

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

-- | GHC adds a stack only when profiling.
traceStack :: String -> a -> a
traceStack = trace

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM shown = traceM (show shown)

putTraceMsg :: String -> IO ()
putTraceMsg = traceIO

-- | GHC drops events too, unless a program is linked to write an event log.
traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO message = return $! foldr seq () message
traceMarkerIO = traceEventIO

traceEvent, traceMarker :: String -> a -> a
traceEvent message x = unsafePerformIO (x <$ traceEventIO message)
traceMarker = traceEvent
