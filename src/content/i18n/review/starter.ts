export interface Order {
  stage: 'cooking' | 'sent' | 'delivered';
  boxes: number;
}
// @filename: i18n/en.json
{
  "switch": "日本語",
  "failed": "Could not switch",
  "stage": {
    "cooking": "In the kitchen",
    "sent": "On its way",
    "delivered": "Delivered"
  },
  "boxes": { "one": "{{n}} box", "other": "{{n}} boxes" }
}
// @filename: i18n/ja.json
{
  "switch": "English",
  "failed": "切り替えられませんでした",
  "stage": { "cooking": "調理中", "sent": "配達中" },
  "boxes": { "other": "{{n}} 箱" }
}
