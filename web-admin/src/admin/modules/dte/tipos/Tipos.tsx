import { useState } from 'react';
import { useQuery } from '@/shared/api';
import { CORES } from '@/shared/dte/palavras';
import { prazoPorExtenso } from '@/shared/processos';
import { DataTable, DialogButton, Loaded, NewButton, Page, Section, statusColumn, type Column } from '@/shared/ui';
import { EditorDoTipo } from './EditorDoTipo';
import { TiposDeMensagem, type TipoDeMensagemFragment as Tipo } from './tipos.generated';

const AJUDA = [
  'O tipo diz se a mensagem exige ciência, em quantos dias se tem por lida e que prazo corre depois. Sem dias em "Tem-se por lida em", só a leitura vale.',
  'Os prazos com que o município começa são exemplos. Confira-os com a lei municipal antes de notificar alguém.',
];

function quemEnvia({ ativo, doSistema, porSistemas }: Tipo): string {
  if (doSistema) return 'O Erário';
  if (!ativo) return 'Fora de uso';
  return porSistemas ? 'Servidores e sistemas' : 'Servidores';
}

const regrasDe = (tipo: Tipo) =>
  [
    tipo.exigeCiencia ? 'Exige ciência' : 'Só informa',
    tipo.exigeCertificado && 'com certificado',
    tipo.aceitaResposta && 'aceita resposta',
    tipo.bloqueiaPortal && 'bloqueia o portal',
  ]
    .filter(Boolean)
    .join(', ');

const COLUNAS: Column<Tipo>[] = [
  statusColumn('Tipo', ({ nome, cor }) => [nome, CORES[cor]]),
  { label: 'Regras', value: regrasDe },
  { label: 'Tem-se por lida em', value: ({ decurso }) => decurso && prazoPorExtenso(decurso) },
  { label: 'Prazo', value: ({ prazo }) => prazo && prazoPorExtenso(prazo) },
  { label: 'Quem envia', value: quemEnvia },
  { label: 'Código na API', value: ({ codigo, porSistemas }) => (porSistemas ? codigo : null) },
  {
    label: '',
    render: (tipo) => (
      <DialogButton size="compact-sm" variant="subtle" dialog={(close) => <EditorDoTipo tipo={tipo} onClose={close} />}>
        Alterar
      </DialogButton>
    ),
  },
];

export default function Tipos() {
  const [criando, setCriando] = useState(false);
  return (
    <Page
      title="Tipos de mensagem"
      help={AJUDA}
      actions={<NewButton onClick={() => setCriando(true)}>Novo tipo</NewButton>}
    >
      <Section>
        <Loaded query={useQuery(TiposDeMensagem, {})}>
          {({ tiposDeComunicacao: tipos }) => (
            <DataTable label="Tipos de mensagem" rows={tipos} rowKey={({ id }) => id} columns={COLUNAS} empty={null} />
          )}
        </Loaded>
      </Section>
      {criando && <EditorDoTipo onClose={() => setCriando(false)} />}
    </Page>
  );
}
