import type { Migration } from '../../platform/index.js';

export const noticiasMigration: Migration = {
  name: '0069-noticias',
  sql: `
create table noticia (
  tenant_id uuid, id uuid,
  arquivo_id uuid,
  -- Null in a draft, and still to come in one that is scheduled.
  publicada_em timestamptz,
  retirada_em timestamptz check ((retirada_em is null) = (motivo is null)),
  destaque_ate date,
  fixada boolean not null,
  especie text not null,
  titulo text not null,
  texto text not null,
  motivo text,
  primary key (tenant_id, id),
  foreign key (tenant_id, arquivo_id) references arquivo
);
create index on noticia (tenant_id, publicada_em, id);
create trigger imutavel before delete or truncate on noticia execute function recusar_alteracao();
create trigger edital_imutavel before update of id, especie, titulo, texto, arquivo_id, publicada_em on noticia
  for each row when (old.especie = 'edital' and old.publicada_em is not null) execute function recusar_alteracao();
create trigger retirada_imutavel before update on noticia
  for each row when (old.retirada_em is not null) execute function recusar_alteracao();

call isolar('noticia');
`,
};
