// @example fails
type Service = 'lunch' | 'dinner' | 'party';

function isParty(service: Service): boolean {
  return service !== 'lunch' || service !== 'dinner';
// @error 2367 32-52
// @en This comparison appears to be unintentional because the types '"lunch"' and '"dinner"' have no overlap.
// @ja '"lunch"' 型と '"dinner"' 型が重複していないため、この比較は意図したとおりに表示されない可能性があります。
}
console.log(isParty('lunch'));
// @prints true

// @example fixed
type Service = 'lunch' | 'dinner' | 'party';

function isParty(service: Service): boolean {
  return service !== 'lunch' && service !== 'dinner';
}
console.log(isParty('lunch'));
// @prints false
