import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { IconUserCircle } from '@tabler/icons-react';
import { useState } from 'react';
import { useList, useMutation } from '@/shared/api';
import { Confirm } from '@/shared/Confirm';
import { NovaProcuracao } from '@/shared/representacao/NovaProcuracao';
import { QUALIDADES, SITUACOES } from '@/shared/representacao/palavras';
import { ProcuracoesDadas } from '@/shared/representacao/ProcuracoesDadas';
import { EncerrarVinculo } from '@/shared/representacao/representacao.generated';
import { useCan } from '@/shared/session';
import { DataTable, Empty, statusColumn } from '@/shared/ui';
import { colunaDaConta } from './coluna-da-conta';
import { LigarConta } from './LigarConta';
import { ContasDoContribuinte, type ContasDoContribuinteQuery } from './vinculos.generated';

type Vinculo = NonNullable<ContasDoContribuinteQuery['contribuinte']>['vinculos']['nodes'][number];

const PROVAS = { GOVBR: 'gov.br', CERTIFICADO: 'Certificado digital', PEDIDO: 'Pedido no portal', BALCAO: 'Balcão' };

function Encerrar({ id, conta }: Vinculo) {
  const encerrar = useMutation(EncerrarVinculo);
  return (
    <Confirm
      label="Encerrar"
      title="Encerrar o acesso"
      danger
      reason="O dono da conta vai lê-lo."
      done="Acesso encerrado."
      action={(motivo) => encerrar({ input: { id, motivo } })}
    >
      {conta.nome} deixa de ver os dados deste contribuinte agora mesmo, e as procurações que deu acabam.
    </Confirm>
  );
}

export default function AcessoAoPortal({ contribuinteId }: { contribuinteId: string }) {
  const list = useList(ContasDoContribuinte, { id: contribuinteId }, ({ contribuinte }) => contribuinte?.vinculos);
  const cpfCnpj = (list.query.data as ContasDoContribuinteQuery | undefined)?.contribuinte?.cpfCnpj;
  const gere = useCan()('representacao.gerir');
  const [aberto, setAberto] = useState<'conta' | 'procuracao'>();
  const fechar = () => setAberto(undefined);
  const botao = (qual: typeof aberto, rotulo: string) =>
    gere &&
    cpfCnpj && (
      <Button variant="default" size="sm" onClick={() => setAberto(qual)}>
        {rotulo}
      </Button>
    );

  return (
    <Stack>
      <Group justify="space-between">
        <div>
          <Title order={2}>Contas do portal</Title>
          <Text size="sm" c="dimmed">
            Quem vê tudo o que é deste contribuinte.
          </Text>
        </div>
        {botao('conta', 'Ligar uma conta')}
      </Group>
      <DataTable
        label="Contas do portal"
        rows={list}
        rowKey={({ id }) => id}
        columns={[
          colunaDaConta('Conta'),
          { label: 'Quem é', value: ({ qualidade }) => QUALIDADES[qualidade] },
          { label: 'Prova', value: ({ prova }) => PROVAS[prova] },
          statusColumn<Vinculo>('Situação', ({ situacao }) => SITUACOES[situacao]),
          { label: 'Desde', kind: 'instant', value: ({ alteradoEm }) => alteradoEm },
          { label: '', render: (vinculo) => gere && vinculo.situacao === 'ATIVO' && <Encerrar {...vinculo} /> },
        ]}
        empty={
          <Empty icon={IconUserCircle} title="Nenhuma conta ligada">
            {cpfCnpj
              ? 'A pessoa cria a conta no portal, e você a liga aqui depois de conferir um documento.'
              : 'Informe antes o CPF ou o CNPJ no cadastro.'}
          </Empty>
        }
      />
      <Group justify="space-between">
        <Title order={2}>Procurações</Title>
        {botao('procuracao', 'Registrar procuração')}
      </Group>
      <ProcuracoesDadas contribuinteId={contribuinteId} podeRevogar={gere} />

      {aberto === 'conta' && <LigarConta contribuinteId={contribuinteId} cpfCnpj={cpfCnpj ?? ''} onClose={fechar} />}
      {aberto === 'procuracao' && <NovaProcuracao contribuinteId={contribuinteId} onClose={fechar} />}
    </Stack>
  );
}
