import { NativeSelect, Stack } from '@mantine/core';
import { IconSitemap } from '@tabler/icons-react';
import { useQuery } from '@/shared/api';
import { Empty, isId, Loaded, Page, PageLink, Section, useParam } from '@/shared/ui';
import { CATEGORIAS } from '../palavras';
import { PrepararNovoProcesso, type PrepararNovoProcessoQuery } from './abertura.generated';
import { Pedido, type Partes } from './Pedido';

const AJUDA = [
  'Para o que chega pelo atendimento, ou começa na prefeitura. O processo recebe um número e um termo de abertura, que serve de comprovante.',
  'Fiscalizações e impugnações começam nas suas próprias telas.',
];

function partesDe({ contribuinte, imovel, empresa }: PrepararNovoProcessoQuery): Partes {
  const [dono, outro] = imovel?.titulares ?? [];
  const pessoa = contribuinte ?? empresa?.contribuinte ?? (outro ? null : dono?.contribuinte) ?? null;
  return { pessoa, imovel: imovel ?? null, empresaId: empresa?.id ?? '' };
}

function Abertura({ dados }: { dados: PrepararNovoProcessoQuery }) {
  const tipos = dados.tiposDeProcesso.filter(({ ativo, conduzido }) => ativo && !conduzido);
  const [codigo, setCodigo] = useParam('tipo', '', (dado) => tipos.some((tipo) => tipo.codigo === dado));
  const tipo = tipos.find((um) => um.codigo === codigo);
  const grupos = Object.entries(CATEGORIAS).map(([categoria, group]) => ({
    group,
    items: tipos.filter((um) => um.categoria === categoria).map((um) => ({ value: um.codigo, label: um.nome })),
  }));
  if (tipos.length === 0) {
    return (
      <Empty icon={IconSitemap} title="Nenhum tipo de processo ativo">
        A chefia os define em <PageLink to="/tipos-de-processo">Tipos de processo</PageLink>.
      </Empty>
    );
  }
  return (
    <Stack gap="md" maw="50rem">
      <NativeSelect
        label="Tipo de processo"
        description={tipo?.descricao}
        required
        data={[{ value: '', label: 'Escolha' }, ...grupos.filter(({ items }) => items.length > 0)]}
        value={codigo}
        onChange={({ currentTarget }) => setCodigo(currentTarget.value)}
      />
      {tipo && <Pedido key={tipo.codigo} tipo={tipo} partes={partesDe(dados)} />}
    </Stack>
  );
}

/** The query takes an id even when no register is asked for. */
const NENHUM = '00000000-0000-0000-0000-000000000000';

export default function NovoProcesso() {
  const [contribuinteId] = useParam('contribuinteId', '', isId);
  const [imovelId] = useParam('imovelId', '', isId);
  const [empresaId] = useParam('empresaId', '', isId);
  const id = contribuinteId || imovelId || empresaId || NENHUM;
  const de = { deContribuinte: id === contribuinteId, deImovel: id === imovelId, deEmpresa: id === empresaId };
  const query = useQuery(PrepararNovoProcesso, { id, ...de });
  return (
    <Page title="Novo processo" help={AJUDA} back={{ to: '/processos', label: 'Processos' }}>
      <Section>
        <Loaded query={query}>{(dados) => <Abertura dados={dados} />}</Loaded>
      </Section>
    </Page>
  );
}
