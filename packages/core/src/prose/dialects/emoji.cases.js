export default [['Tides :ocean: rise daily.', 'Tides rise daily.']]
