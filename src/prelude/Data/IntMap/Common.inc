-- The functions of "Data.IntMap.Lazy" and "Data.IntMap.Strict". Each includes them over its own `Map`.

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key (IntMap m) = IntMap (Map.adjust f key m)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key (IntMap m) = IntMap (Map.adjustWithKey f key m)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key (IntMap m) = IntMap (Map.alter f key m)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key (IntMap m) = IntMap <$> Map.alterF f key m

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f (IntMap left) (IntMap right) = IntMap (Map.differenceWith f left right)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f (IntMap left) (IntMap right) = IntMap (Map.differenceWithKey f left right)

fromAscList, fromDistinctAscList, fromList :: [(Key, a)] -> IntMap a
fromAscList entries = IntMap (Map.fromAscList entries)
fromDistinctAscList entries = IntMap (Map.fromDistinctAscList entries)
fromList entries = IntMap (Map.fromList entries)

fromAscListWith, fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f entries = IntMap (Map.fromAscListWith f entries)
fromListWith f entries = IntMap (Map.fromListWith f entries)

fromAscListWithKey, fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f entries = IntMap (Map.fromAscListWithKey f entries)
fromListWithKey f entries = IntMap (Map.fromListWithKey f entries)

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f (IntSet set) = IntMap (Map.fromSet f set)

insert :: Key -> a -> IntMap a -> IntMap a
insert key x (IntMap m) = IntMap (Map.insert key x m)

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key x (IntMap m) = coerce (Map.insertLookupWithKey f key x m)

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key x (IntMap m) = IntMap (Map.insertWith f key x m)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key x (IntMap m) = IntMap (Map.insertWithKey f key x m)

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f (IntMap left) (IntMap right) = IntMap (Map.intersectionWith f left right)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f (IntMap left) (IntMap right) = IntMap (Map.intersectionWithKey f left right)

map :: (a -> b) -> IntMap a -> IntMap b
map f (IntMap m) = IntMap (Map.map f m)

mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccum f x (IntMap m) = coerce (Map.mapAccum f x m)

mapAccumRWithKey, mapAccumWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey f x (IntMap m) = coerce (Map.mapAccumRWithKey f x m)
mapAccumWithKey f x (IntMap m) = coerce (Map.mapAccumWithKey f x m)

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f (IntMap m) = coerce (Map.mapEither f m)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f (IntMap m) = coerce (Map.mapEitherWithKey f m)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith f g (IntMap m) = IntMap (Map.mapKeysWith f g m)

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f (IntMap m) = IntMap (Map.mapMaybe f m)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f (IntMap m) = IntMap (Map.mapMaybeWithKey f m)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f (IntMap m) = IntMap (Map.mapWithKey f m)

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey common onlyLeft onlyRight (IntMap left) (IntMap right) =
  IntMap (Map.mergeWithKey common (unwrapped onlyLeft) (unwrapped onlyRight) left right)

singleton :: Key -> a -> IntMap a
singleton key x = IntMap (Map.singleton key x)

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f (IntMap m) = IntMap <$> Map.traverseMaybeWithKey f m

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f (IntMap m) = IntMap <$> Map.traverseWithKey f m

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f (IntMap left) (IntMap right) = IntMap (Map.unionWith f left right)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f (IntMap left) (IntMap right) = IntMap (Map.unionWithKey f left right)

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f maps = Foldable.foldl' (unionWith f) empty maps

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f key (IntMap m) = IntMap (Map.update f key m)

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key m = let !updated = updateWithKey f key m in (lookup key m, updated)

updateMax, updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMax f = updateMaxWithKey (const f)
updateMin f = updateMinWithKey (const f)

updateMaxWithKey, updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey f (IntMap m) = if Map.null m then error "updateMaxWithKey Nil" else IntMap (Map.updateMaxWithKey f m)
updateMinWithKey f (IntMap m) = if Map.null m then error "updateMinWithKey Nil" else IntMap (Map.updateMinWithKey f m)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key (IntMap m) = IntMap (Map.updateWithKey f key m)
