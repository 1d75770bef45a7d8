module Data.Typeable
  ( Typeable, Proxy (..), TypeRep, TyCon, typeOf, typeRep, cast, gcast, showsTypeRep, splitTyConApp, typeRepArgs, typeRepTyCon
  , funResultTy, mkFunTy, tyConName, tyConModule
  ) where

import Data.Proxy (Proxy (..))
import Data.Typeable.Internal
import Hasklet.Prim (primCoerce)

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = typeRep# (Proxy :: Proxy a)

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = if typeRep x == typeRep (Proxy :: Proxy b) then Just (primCoerce x) else Nothing

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep con arguments) = (con, arguments)

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = TypeRep (typeRepTyCon (typeOf not)) [from, to]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function argument = case typeRepArgs function of
  [_, result] | function == mkFunTy argument result -> Just result
  _ -> Nothing
