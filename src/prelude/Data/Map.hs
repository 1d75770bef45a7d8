module Data.Map (module Data.Map.Lazy, module Data.Map) where

import Data.Map.Lazy
import Hasklet.Removed

insertWith' :: Removed => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith' = removed

insertWithKey' :: Removed => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey' = removed

insertLookupWithKey' :: Removed => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey' = removed

fold :: Removed => (a -> b -> b) -> b -> Map k a -> b
fold = removed

foldWithKey :: Removed => (k -> a -> b -> b) -> b -> Map k a -> b
foldWithKey = removed
