export default {
  topic: 'Cảng của TP. Hồ Chí Minh là một cảng lớn.',
  next: 'Nó rất cũ.',
  skipped: ['Xin chào các bạn!', 'Lưu ý: bài này đã cũ.', 'Tác giả: Lê An']
}
