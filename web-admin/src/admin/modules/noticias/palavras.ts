import type { Standing } from '@/shared/ui';
import type { EspecieDeNoticia, SituacaoDaNoticia } from './noticias.generated';

export const ESPECIES: Record<EspecieDeNoticia, string> = { NOTICIA: 'Notícia', EDITAL: 'Edital' };

export const SITUACOES: Record<SituacaoDaNoticia, Standing> = {
  RASCUNHO: ['Rascunho', 'gray'],
  AGENDADA: ['Agendada', 'blue'],
  PUBLICADA: ['No portal', 'green'],
  RETIRADA: ['Retirada', 'gray'],
};

export const AJUDA = [
  'O que se publica aqui qualquer pessoa lê no portal, sem login. Não ponha dados protegidos por sigilo fiscal, nem dados pessoais além dos que a lei manda publicar.',
  'A primeira página mostra até quatro: as fixadas, e depois as mais novas. As outras seguem na lista do portal, até serem retiradas.',
  'Uma notícia pode ser corrigida a qualquer hora. Um edital não muda depois de publicado ou agendado, e a certidão de publicação prova o que ele dizia e quando esteve no ar. O portal não substitui o diário oficial, onde a lei o exige.',
];

export const VOLTAR = { to: '/noticias', label: 'Notícias e editais' };
