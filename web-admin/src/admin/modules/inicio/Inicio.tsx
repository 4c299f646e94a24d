import { Button, Stack, Text, Title } from '@mantine/core';
import { Suspense } from 'react';
import { Link } from 'react-router';
import { anoDe } from '@core/kernel';
import { useSlot } from '@/shared/modules';
import { useCan, useSession, useToday } from '@/shared/session';
import { Boundary, Page, Section } from '@/shared/ui';
import { avisosDoInicio } from '../../slots';
import { Posicao } from '../iptu/Posicao';
import { Atalhos } from './Atalhos';
import classes from './inicio.module.css';
import { useAtalhos } from './use-atalhos';

const POR_EXTENSO = new Intl.DateTimeFormat('pt-BR', { dateStyle: 'full', timeZone: 'UTC' });

const AJUDA = [
  'Use a busca, no alto, para achar uma pessoa, um imóvel ou uma guia: pelo nome, CPF, CNPJ, inscrição, endereço ou código de barras.',
  'Esta página e o menu mostram só o que o seu papel permite. O que precisa de atenção aparece aqui sozinho, e some quando é resolvido.',
];

function Avisos() {
  return (
    <section className={classes.avisos}>
      <Title order={2}>Precisa de atenção</Title>
      {useSlot(avisosDoInicio).map(({ label, Component }) => (
        <Boundary key={label}>
          <Suspense>
            <Component />
          </Suspense>
        </Boundary>
      ))}
    </section>
  );
}

export default function Inicio() {
  const can = useCan();
  const hoje = useToday();
  const exercicio = anoDe(hoje);
  const nome = useSession().data?.nome;
  const atalhos = useAtalhos();

  return (
    <Page title="Início" subtitle={`Olá, ${nome}. Hoje é ${POR_EXTENSO.format(new Date(hoje))}.`} help={AJUDA}>
      {can('lancamentos.ler') && can('debitos.ler') && (
        <Section
          title={`IPTU de ${exercicio}`}
          actions={
            can('lancamentos.efetuar') && (
              <Button component={Link} to="/iptu" variant="default" size="xs">
                Abrir o exercício
              </Button>
            )
          }
        >
          <Posicao exercicio={exercicio}>
            <Text size="sm" c="dimmed">
              Ainda não foi lançado. Depois do lançamento, você vê aqui quanto já entrou e quanto falta receber.
            </Text>
          </Posicao>
        </Section>
      )}
      <Avisos />
      {atalhos.length > 0 && (
        <Stack component="section" gap="xs">
          <Title order={2}>O que você quer fazer?</Title>
          <Atalhos atalhos={atalhos} />
        </Stack>
      )}
    </Page>
  );
}
